@echo off
rem Ein Doppelklick startet den Arbeitsplatz. Eine Falldatei, die man hierauf zieht, wird geladen.
set "CHECK=import sys; sys.exit(sys.version_info[:2] < (3, 11))"
set "PYTHON=py -3"
%PYTHON% -c "%CHECK%" >nul 2>nul
if %errorlevel%==0 goto run
set "PYTHON=python"
%PYTHON% -c "%CHECK%" >nul 2>nul
if %errorlevel%==0 goto run
echo Nachweis braucht Python 3.11 oder neuer, und es wurde keines gefunden.
echo.
echo 1. Laden Sie Python von www.python.org/downloads herunter.
echo 2. Installieren Sie es mit den vorgeschlagenen Einstellungen.
echo 3. Doppelklicken Sie diese Datei noch einmal.
echo.
pause
exit /b 4

:run
echo Nachweis startet. Lassen Sie dieses Fenster offen, solange Sie arbeiten.
%PYTHON% "%~dp0run.py" start %*
if errorlevel 1 pause
