# The flags and arguments of each command at 517778d.
# '=' takes a value, '...' may be repeated, and '!' is required.
? ''
: "--version -h --help"
check:
  argument1 argument1... argument1! --code= --rules= --rules... --format= --format=text
  --format=json --format=html --format=pdf --format=xlsx --format=csv --format=sarif --format=junit
  --format=github --format=markdown --format... --output= --output... -o= -o... --all --short
  --select= --select... --ignore= --ignore... --max-utilisation= --strict --no-strict --waivers=
  --config= --no-config -h --help
compare:
  argument1 argument1! --code= --code... --rules= --rules... --format= --format=text --format=json
  --format=html --format=pdf --output= -o= --all -h --help
fix:
  argument1 argument1! --code= --rules= --rules... --format= --format=text --format=json --output=
  -o= -h --help
rate:
  argument1 argument1! --code= --rules= --rules... --format= --format=text --format=json --all -h
  --help
diff:
  argument1 argument1! argument2 argument2! --all --format= --format=text --format=json -h --help
init: argument1 --output= -o= -h --help
reactions: argument1 argument1! --format= --format=text --format=json --all -h --help
sections:
  argument1 argument1... --table= --table=sp6 --table=is808 --format= --format=text --format=json -h
  --help
rules:
  "--code= --rules= --rules... --type= --type=slab_base --type=gusseted_base --type=pocket_base
  --type=grillage --type=column_splice --parameters --format= --format=text --format=json -h --help"
explain:
  argument1 argument1! --code= --rules= --rules... --type= --type=slab_base --type=gusseted_base
  --type=pocket_base --type=grillage --type=column_splice --format= --format=text --format=json -h
  --help
test: argument1 --code= --format= --format=text --format=json -h --help
