/** Orders that a user gives a running campaign. A tuning is an order that changes a setting, or asks for extra runs. */
package org.asis.control.steer;
