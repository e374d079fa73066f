@echo off
rem Starts the app on Windows. Double-click it, or drop a folder or a project file on it.
rem It tests errorlevel line by line, so that it also runs under Wine, where it can be tried.
setlocal
set "HERE=%~dp0"
set "VENV=%HERE%.venv"
set "WHERE=%~1"
if defined WHERE goto ready
set "WHERE=%USERPROFILE%\Documents\reportgen"
if not exist "%WHERE%" mkdir "%WHERE%"

:ready
rem It is set up again whenever the list of dependencies changes, or its Python is gone.
if not exist "%VENV%\installed.toml" goto setup
set "CURRENT=import filecmp, sys, reportgen; sys.exit(not filecmp.cmp(*sys.argv[1:], shallow=False))"
"%VENV%\Scripts\python.exe" -I -c "%CURRENT%" "%HERE%pyproject.toml" "%VENV%\installed.toml" >nul 2>&1
if %errorlevel%==0 goto start

:setup
rem Windows has a "python" that only opens its store, so each candidate must prove itself.
set "NEW_ENOUGH=import sys; sys.exit(sys.version_info < (3, 11))"
set "PYTHON=py -3"
%PYTHON% -c "%NEW_ENOUGH%" >nul 2>&1
if %errorlevel%==0 goto install
set "PYTHON=python"
%PYTHON% -c "%NEW_ENOUGH%" >nul 2>&1
if %errorlevel%==0 goto install
echo Serve Python 3.11 o successivo. Installarlo da https://www.python.org/downloads/ e riaprire questo file.
echo Python 3.11 or later is needed. Install it from https://www.python.org/downloads/ and open this file again.
goto stop

:install
echo Primo avvio: installazione in corso. Richiede internet e qualche minuto.
echo First start: setting up. This needs the internet and a few minutes.
%PYTHON% -m venv "%VENV%"
if not %errorlevel%==0 goto failed
"%VENV%\Scripts\python.exe" -m pip install --quiet --disable-pip-version-check --editable "%HERE%."
if not %errorlevel%==0 goto failed
rem pip notes this folder in UTF-8, which Python 3.11 misreads if it has an accent. A relative path has none.
del /q "%VENV%\Lib\site-packages\*reportgen*.pth"
>"%VENV%\Lib\site-packages\reportgen.pth" echo ..\..\..
rem Without a console, a failure to start would not be seen.
"%VENV%\Scripts\python.exe" -I -m reportgen --version
if not %errorlevel%==0 goto failed
copy /y /b "%HERE%pyproject.toml" "%VENV%\installed.toml" >nul

:start
rem pythonw has no console, so this window closes. The app stops by its Quit button.
rem A backslash at the end, as in D:\, would escape the closing quote.
if "%WHERE:~-1%"=="\" set "WHERE=%WHERE%."
start "" "%VENV%\Scripts\pythonw.exe" -I -m reportgen app "%WHERE%"
exit /b 0

:failed
echo Installazione non riuscita. Controllare la connessione a internet e riaprire questo file.
echo The set-up failed. Check the connection to the internet, and open this file again.

:stop
pause
exit /b 1
