/**
 * Experiments on Apache Spark, whose driver runs in a process of its own. Its source is in this bundle's {@code spark}
 * folder.
 */
@NonNullByDefault
package org.fieldgrid.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
