/** Long work: its limits, its progress and its threads. */
@NonNullByDefault
package org.fieldgrid.simulation.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
