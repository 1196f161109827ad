@echo off
rem Starts Etude on Windows, building it first if the jar is missing or older than its sources.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%target\etude.jar"

rem Options in the environment are meant for other programs: one for the heap or the collector would clash with ours.
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="

:find_java
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem A class-data archive halves the start. It fits one JVM and one jar, so it is named after the JVM.
set "BUILD="
for /f tokens^=2^ delims^=^" %%v in ('call "%JAVA%" -fullversion 2^>^&1') do set "BUILD=%%v"
set "ARCHIVE=%ROOT%target\classes-%BUILD:\=%.jsa"
if exist "%ARCHIVE%" goto check_jar
"%JAVA%" --list-modules 2>nul | findstr /r /c:"^jdk\.jshell@1[7-9]" /c:"^jdk\.jshell@[2-9][0-9]" >nul
if not errorlevel 1 goto check_jar
rem JAVA_HOME may be left over from a JDK that is gone or too old, and Maven would trust it too.
if defined JAVA_HOME (
  set "JAVA_HOME="
  goto find_java
)
call :say needs_jdk
exit /b 2

:check_jar
if not exist "%JAR%" goto build
rem An archive that is older than the jar is removed here, since the jar may have been built by hand.
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTimeUtc; Set-Location -LiteralPath $env:ROOT; Get-ChildItem target\classes-*.jsa | Where-Object LastWriteTimeUtc -lt $built | Remove-Item -Force; if (Get-ChildItem pom.xml, src\main, lessons -Recurse | Where-Object LastWriteTimeUtc -gt $built) { exit 7 }" <nul >nul 2>nul
if not "%errorlevel%"=="7" goto prepare

:build
where mvn >nul 2>nul
if errorlevel 1 (
  call :say needs_maven
  exit /b 2
)
call :say building
call mvn -B -q -f "%ROOT%pom.xml" -Dmaven.test.skip=true package <nul 1>&2
if errorlevel 1 (
  call :say build_failed
  exit /b 3
)
del /f /q "%ROOT%target\classes-*.jsa" 2>nul

:prepare
set "FLAGS=-Xmx512m -Xms40m -Xmn12m -XX:MinHeapFreeRatio=25 -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -XX:Tier3BackEdgeThreshold=5000"
if exist "%ARCHIVE%" goto run
rem An empty archive marks a JVM that cannot make one, so that this is not tried at every start.
(type nul >"%ARCHIVE%") 2>nul || goto run
call :say preparing
"%JAVA%" %FLAGS% "-XX:ArchiveClassesAtExit=%ARCHIVE%" -Detude.rehearse=true -jar "%JAR%" <nul >nul 2>nul

:run
set "SHARED="
if exist "%ARCHIVE%" for %%a in ("%ARCHIVE%") do if %%~za gtr 0 set SHARED="-XX:SharedArchiveFile=%ARCHIVE%" "-Detude.archive=%ARCHIVE%"
"%JAVA%" %FLAGS% %SHARED% -jar "%JAR%" %*
exit /b %errorlevel%

rem This file is UTF-8, so the console takes that code page for the length of one message.
:say
set "SPOKEN=en"
reg query "HKCU\Control Panel\International" /v LocaleName 2>nul | findstr /c:" ru-" >nul && set "SPOKEN=ru"
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
call :%1_%SPOKEN% 1>&2
chcp %PAGE% <nul >nul
exit /b

:needs_jdk_en
echo Étude needs a JDK, version 17 or newer. Install one, such as Temurin, and put it on PATH or in JAVA_HOME.& exit /b
:needs_jdk_ru
echo Для Étude нужен JDK версии 17 или новее. Установите его, например Temurin, и добавьте в PATH или JAVA_HOME.& exit /b
:needs_maven_en
echo Étude needs Maven to build itself. Install it, and put mvn on PATH.& exit /b
:needs_maven_ru
echo Для сборки Étude нужен Maven. Установите его и добавьте mvn в PATH.& exit /b
:building_en
echo Building Étude. This happens once, and may take a minute.& exit /b
:building_ru
echo Собираем Étude. Это делается один раз и может занять минуту.& exit /b
:build_failed_en
echo The build failed. The first one needs the network, to fetch libraries.& exit /b
:build_failed_ru
echo Сборка не удалась. В первый раз для неё нужна сеть, чтобы скачать библиотеки.& exit /b
:preparing_en
echo Preparing Étude for quick starts. This takes a few seconds, once.& exit /b
:preparing_ru
echo Готовим Étude к быстрому запуску. Это займёт несколько секунд, один раз.& exit /b
