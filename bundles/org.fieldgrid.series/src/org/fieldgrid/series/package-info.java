/** Time series, and the files that they come from. */
@NonNullByDefault
package org.fieldgrid.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
