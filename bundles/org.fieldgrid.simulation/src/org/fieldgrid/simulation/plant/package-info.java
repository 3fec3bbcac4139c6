/** Compiling a study into plants, running them, and what comes out. */
@NonNullByDefault
package org.fieldgrid.simulation.plant;

import org.eclipse.jdt.annotation.NonNullByDefault;
