/** Weather records, their readers, and the sun on a plane. Irradiance is in kW/m². */
@NonNullByDefault
package org.fieldgrid.weather;

import org.eclipse.jdt.annotation.NonNullByDefault;
