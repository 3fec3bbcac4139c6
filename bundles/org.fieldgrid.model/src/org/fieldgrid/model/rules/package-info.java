/** The rules that a study must meet, with and without its scenarios. */
@NonNullByDefault
package org.fieldgrid.model.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
