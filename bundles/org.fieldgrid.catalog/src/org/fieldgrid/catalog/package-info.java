/** The service that offers ready-made equipment. */
@NonNullByDefault
package org.fieldgrid.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
