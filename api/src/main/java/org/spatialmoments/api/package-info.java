/**
 * What a plugin compiles against.
 *
 * <p>A plugin implements one of {@link Model}, {@link Kernel}, {@link Response}, {@link Closure}, {@link Estimator}, {@link Solver}, {@link Start},
 * {@link DataReader}, {@link Audit}, {@link Metric}, {@link Study} and {@link Criterion}, and names its class in the {@code META-INF/services} file of that interface. The platform calls it.
 * Plugins also implement the forms that those interfaces take or hand back: every interface here that isn't sealed, but for
 * {@link IntegralClosure.Integral} and {@link Study.Variations}, which they are given. Later releases add only default methods to them.
 *
 * <p>All records, classes and sealed interfaces are for plugins to call. Later releases may add members and variants to them.
 */
package org.spatialmoments.api;
