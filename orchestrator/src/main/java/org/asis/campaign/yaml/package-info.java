/**
 * Internal: reads and writes YAML. A setting is a value that knows its file and line, and an override is a {@code --set
 * KEY=VALUE} that replaces one.
 */
package org.asis.campaign.yaml;
