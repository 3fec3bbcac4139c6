/** All catalogs as one, and what new studies start from. */
@NonNullByDefault
package org.fieldgrid.catalog.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
