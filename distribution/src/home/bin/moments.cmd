@echo off
rem Starts Spatial Moments. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx16g.
setlocal
set "JAVA=java.exe"
for %%j in (java.exe) do if not "%%~$PATH:j"=="" set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" (
  echo moments needs Java 17 or later: install it, or set JAVA_HOME 1>&2
  exit /b 1
)
set "OPTIONS=-XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Dsun.misc.unsafe.memory.access=allow"
set "OPTIONS=%OPTIONS% -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF"
rem The program writes UTF-8, so the console takes that code page while it runs.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\moments-cli.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
