/**
 * A dispatch problem as a mixed-integer linear program, and its solution. This is the only package that knows OR-Tools.
 */
package org.brinecast.dispatch.internal.solve;
