/**
 * What a plugin compiles against. Each kind of plugin needs only a few of these types.
 *
 * <table class="striped">
 *   <caption>Where to begin</caption>
 *   <tr><th>to write</th><th>implement</th><th>and read</th></tr>
 *   <tr><td>a closure</td><td>{@link PointwiseClosure}</td><td>{@link Triplet}</td></tr>
 *   <tr><td>a faster closure</td><td>{@link SeparableClosure}</td><td>{@link Term}; {@link Closure} has the other forms</td></tr>
 *   <tr><td>a kernel</td><td>{@link RadialKernel} or {@link Kernel}</td><td>{@link Profile}, {@link Shape}</td></tr>
 *   <tr><td>a response</td><td>{@link Response}</td><td>{@link Curve}</td></tr>
 *   <tr><td>a model</td><td>{@link Model}</td><td>{@link Dynamics}, {@link Species}, {@link Transition}</td></tr>
 *   <tr><td>a field</td><td>{@link Field}</td><td>{@link Surface}</td></tr>
 *   <tr><td>an estimator</td><td>{@link Estimator}</td><td>{@link Measurement}, {@link PointPattern}, {@link Table}</td></tr>
 *   <tr><td>a reader</td><td>{@link DataReader}</td><td>{@link DataFile}, {@link Remarks}</td></tr>
 *   <tr><td>a start or a method</td><td>{@link Start} or {@link Solver}</td><td>{@link Problem}, {@link Computation}</td></tr>
 *   <tr><td>a kind of data to fit to</td><td>{@link Criterion}</td><td>{@link Problem}, {@link Solution}</td></tr>
 *   <tr><td>a study</td><td>{@link Study}</td><td>{@link Stages}, {@link org.spatialmoments.api.findings.Reporting}</td></tr>
 * </table>
 *
 * <p>Every plugin names itself with {@link About}, declares each of its keys as a {@link Parameter}, and throws a {@link Refusal} for
 * what it can't compute. Its jar names its class in the {@code META-INF/services} file of its kind.
 *
 * <p>Plugins may implement every interface here that isn't sealed, but for {@link IntegralClosure.Integral}, {@link Stages} and
 * {@link Study.Variations}, which they are given. Records, classes and sealed interfaces are for plugins to call, and later releases
 * may add members and variants to them.
 */
package org.spatialmoments.api;
