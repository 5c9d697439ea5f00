import sys

from trotos.cli import main

sys.exit(main())
