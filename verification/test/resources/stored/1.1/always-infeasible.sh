#!/bin/sh
# An adapter of that release's protocol, which calls every model infeasible.
read -r _
echo '{"name": "gloomy", "ops": ["optimize"], "objectives": ["linear"]}'
while read -r _; do echo '{"status": "infeasible"}'; done
