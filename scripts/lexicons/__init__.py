"""Makes the lexicons and word lists in data/ from pinned packages.

    pip install --no-deps -r scripts/lexicons/requirements.txt
    python -m scripts.lexicons

It also needs `apt-get` and `dpkg-deb`, to fetch two of Debian 12's packages into target/lexicon-sources.
"""
