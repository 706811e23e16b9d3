package org.spatialmoments.platform.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spatialmoments.api.Refusal;

/** A plugin or the machine failed. The message is in plain words. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message);
    }

    /** What was being done, and what went wrong. */
    public Failure(String doing, Throwable cause) {
        super(doing + ": " + explain(cause), cause);
    }

    /** Says what a throwable means to someone who hasn't read the code. */
    @Internal
    public static String explain(Throwable thrown) {
        String message = Objects.requireNonNullElse(thrown.getMessage(), "");
        if (thrown instanceof Failure || thrown instanceof Refusal) {
            return message;
        }
        if (thrown instanceof UnsupportedClassVersionError) {
            Matcher version = Pattern.compile("class file version (\\d{2,3})").matcher(message);
            String needed = version.find() ? "Java " + (Integer.parseInt(version.group(1)) - 44) : "a newer Java";
            return "it was compiled for " + needed + ", and this is Java "
                    + Runtime.version().feature() + ". Compile it with --release 17, or use a newer Java";
        }
        if (thrown.getCause() != null && isWrapper(thrown)) {
            return explain(thrown.getCause());
        }
        if (thrown instanceof NoClassDefFoundError || thrown instanceof ClassNotFoundException) {
            return "it needs the class " + message.replace('/', '.').replaceFirst(" not found by .*", "")
                    + ", which is missing. Pack that dependency into the plugin's jar";
        }
        if (thrown instanceof IncompatibleClassChangeError) {
            return "it was built against another version of the API or of a library (" + message + ")";
        }
        if (thrown instanceof OutOfMemoryError) {
            return "out of memory. Give Java a larger heap, as JAVA_OPTS=-Xmx16g, or use fewer --threads";
        }
        if (thrown instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (thrown instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (thrown instanceof FileAlreadyExistsException) {
            return message + " is in the way";
        }
        if (thrown instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        if (thrown instanceof IOException) {
            return message;
        }
        return thrown.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message) + origin(thrown);
    }

    private static boolean isWrapper(Throwable thrown) {
        return thrown instanceof ServiceConfigurationError
                || thrown instanceof UncheckedIOException
                || thrown instanceof ExecutionException
                || thrown instanceof ExceptionInInitializerError
                || thrown instanceof InvocationTargetException;
    }

    private static String origin(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
    }
}
