/** The services that give parts their physics and their dispatch, and a simulator for plain programs. */
@NonNullByDefault
package org.fieldgrid.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
