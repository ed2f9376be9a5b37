@echo off
rem Double-click this file to open the checker in your browser. A design dropped on it is opened.
setlocal
title IS 800 checker
if not exist "%~dp0tasks.py" goto zipped

rem Windows has a python.exe that only offers the Store, so each candidate is tried.
set "PYTHON=py -3"
%PYTHON% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul
if "%errorlevel%"=="0" goto start
set "PYTHON=python"
%PYTHON% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul
if "%errorlevel%"=="0" goto start

echo The checker needs Python 3.11 or later, which was not found.
echo.
echo Install it from https://www.python.org/downloads/ and tick "Add python.exe to PATH".
echo Then double-click this file again.
goto failed

:zipped
echo This file must be run from an unzipped copy.
echo Right-click the zip file, choose "Extract All", and double-click start.bat in the new folder.
goto failed

:start
echo Starting the checker. The first start needs the internet, and takes a few minutes.
%PYTHON% "%~dp0tasks.py" is800 serve %*
if "%errorlevel%"=="0" exit /b 0

:failed
echo.
pause
exit /b 1
