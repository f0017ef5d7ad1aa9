/** Upper and lower bounds on the distance of any code. */
package org.cellulate.distance.bounds;
