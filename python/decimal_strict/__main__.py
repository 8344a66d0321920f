"""`python -m decimal_strict`"""

import sys

from decimal_strict._cli import main

if __name__ == "__main__":
    sys.exit(main())
