@echo off
rem Double-click this to open Wythe, or drop a workbook on it to run that.
setlocal
set "WYTHE_WINDOWLESS=1"
call "%~dp0wythe.cmd" open --run %*
if errorlevel 1 pause
