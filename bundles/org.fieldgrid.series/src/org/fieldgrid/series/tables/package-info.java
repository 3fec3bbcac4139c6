/** Tables as people save them, and the series in them. */
@NonNullByDefault
package org.fieldgrid.series.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
