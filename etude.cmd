@echo off
rem Starts Etude on Windows, building it first if the jar is missing.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --list-modules 2>nul | findstr /r /c:"^jdk\.jshell@1[7-9]" /c:"^jdk\.jshell@[2-9][0-9]" >nul
if errorlevel 1 (
  echo Etude needs a JDK, version 17 or newer. Install one, and put it on PATH or in JAVA_HOME. 1>&2
  exit /b 2
)
if exist "%~dp0target\etude.jar" goto run
where mvn >nul 2>nul
if errorlevel 1 (
  echo Etude needs Maven to build itself. Install it, and put mvn on PATH. 1>&2
  exit /b 2
)
echo Building Etude. This happens once, and may take a minute. 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 3
:run
"%JAVA%" -Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar "%~dp0target\etude.jar" %*
