/** Where files go: safe writing, and the data files that a study links or embeds. */
@NonNullByDefault
package org.fieldgrid.model.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
