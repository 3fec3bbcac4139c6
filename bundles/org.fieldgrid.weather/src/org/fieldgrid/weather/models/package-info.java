/** The weather that a mission meets, from files or made up, and a panel in it. */
@NonNullByDefault
package org.fieldgrid.weather.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
