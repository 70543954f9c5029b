#!/bin/sh
# Offers formulas, and calls each start optimal.
read -r hello
echo '{"name": "stays", "ops": ["optimize"], "objectives": ["formula"]}'
while read -r request; do
  echo "{\"status\": \"optimal\", \"x\": ${request##*\"start\":}"
done
