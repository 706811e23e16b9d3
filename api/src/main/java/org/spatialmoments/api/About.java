package org.spatialmoments.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a {@link Plugin} says about itself, in one declaration on its class. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface About {
    /** The name in manifests: letters, digits, hyphens, underscores and dots. */
    String name();

    /** One line for listings. */
    String summary() default "";

    /** The work to cite, which the report prints. */
    String citation() default "";
}
