package org.spatialmoments.formulas;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** Copied for each formula, since Java inlines a handle only from a static final field. */
final class HandleHolder implements Compiled.Code {
    private static final MethodHandle HANDLE = classData();

    private static MethodHandle classData() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a formula's handle is out of reach", e);
        }
    }

    @Override
    public double at(
            double first, double second, double third, double fourth, double fifth, double sixth, double[] constants) {
        try {
            return (double) HANDLE.invokeExact(first, second, third, fourth, fifth, sixth, constants);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
