name: IS 800 check
description: Checks steel bases, grillages and splices to IS 800, and concrete to IS 456.
inputs:
  files:
    description: Designs, schedules, folders or patterns, one to a line
    default: .
  arguments:
    description: More flags for 'is800 check', such as --strict
    default: ""
  reports:
    description: Folder for result.json, result.sarif, junit.xml and report.html
    default: is800-reports
  python-version:
    description: The Python that runs the checker
    default: "3.12"
outputs:
  exit-code:
    description: 0 passes, 1 fails, 2 bad input, 3 unchecked
    value: ${{ steps.check.outputs.exit-code }}
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with:
        python-version: ${{ inputs.python-version }}
        update-environment: false
    - name: Install the checker
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/is800"
        for python in "$RUNNER_TEMP"/is800/{bin/python,Scripts/python.exe}; do
          if [ -e "$python" ]; then "$python" -m pip install --quiet "$GITHUB_ACTION_PATH"; fi
        done
    - id: check
      name: Check
      shell: bash
      # Inputs arrive as variables, so that none is ever read as shell.
      env:
        FILES: ${{ inputs.files }}
        ARGUMENTS: ${{ inputs.arguments }}
        REPORTS: ${{ inputs.reports }}
      run: |
        is800="$RUNNER_TEMP/is800/bin/is800"
        [ -e "$is800" ] || is800="$RUNNER_TEMP/is800/Scripts/is800.exe"
        # Patterns stay quoted: the checker expands them, as it does in any shell.
        files=()
        while read -r line; do
          if [ -n "$line" ]; then files+=("$line"); fi
        done <<< "${FILES//$'\r'/}"
        summary="$RUNNER_TEMP/is800-summary.md"
        rm -f "$summary"
        set -f
        code=0
        "$is800" check --format github -o - -o "$summary" -o "$REPORTS/result.json" \
          -o "$REPORTS/result.sarif" -o "$REPORTS/junit.xml" -o "$REPORTS/report.html" \
          $ARGUMENTS -- "${files[@]}" || code=$?
        if [ -e "$summary" ]; then cat "$summary" >> "$GITHUB_STEP_SUMMARY"; fi
        echo "exit-code=$code" >> "$GITHUB_OUTPUT"
        exit "$code"
