@echo off
rem Starts Spatial Moments. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx16g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Dsun.misc.unsafe.memory.access=allow -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% -jar "%~dp0..\lib\moments-cli.jar" %*
exit /b %ERRORLEVEL%
