/**
 * The platform as a library. Programs start from {@link org.spatialmoments.platform.Platform}. Later releases keep the types
 * whose Javadoc says that programs call, implement or catch them, less the members marked {@link
 * org.spatialmoments.platform.text.Internal}. All other types, here and in the packages below, may change.
 */
package org.spatialmoments.platform;
