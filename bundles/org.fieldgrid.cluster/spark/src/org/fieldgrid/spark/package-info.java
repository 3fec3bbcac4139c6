/** The Spark application. It knows Spark, OSGi and the JDK, and nothing of Fieldgrid's model. */
@NonNullByDefault
package org.fieldgrid.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
