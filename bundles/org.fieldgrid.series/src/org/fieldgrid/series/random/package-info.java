/** Random streams that depend on a seed and a name alone. */
@NonNullByDefault
package org.fieldgrid.series.random;

import org.eclipse.jdt.annotation.NonNullByDefault;
