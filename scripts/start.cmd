@echo off
set "python=python"
py -3 -c "" >nul 2>nul && set "python=py -3"
%python% "%~dp0project.py" start %*
set "status=%errorlevel%"
if "%status%"=="9009" echo Hausstil needs Python 3.11 or newer. Get it from python.org.
rem After a double-click, the window would close before the error can be read.
if not "%status%"=="0" if not "%status%"=="130" pause
exit /b %status%
