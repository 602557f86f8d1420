#!/bin/sh
# On a Mac, double-click this to open Wythe. Its window shows the engine until that is stopped.
exec sh "$(dirname -- "$0")/wythe" open --run "$@"
