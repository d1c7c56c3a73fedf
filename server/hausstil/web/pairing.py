"""Short codes by which a centrally deployed pane, whose manifest has no token, gets the token.

Only someone who has the token can ask for a code, so neither a web page nor another user of the
computer ever sees one. A code has 40 random bits, works once, and allows only a few guesses.
"""

import hmac
import secrets
import threading
import time

LIFE_SECONDS = 600
GUESSES = 5
_LETTERS = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"
"""It lacks 0, 1, I and O, which are mistaken for each other."""
_LENGTH = 8


class Pairing:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._code = ""
        self.token = ""
        """The one that asked for the code, so that a printed token never gives the stored one."""
        self._guesses_left = 0
        self._expires = 0.0

    def new_code(self, token: str) -> str:
        """Returns a code for the token, such as `K7MQ-2XWD`, and voids the one before it."""
        code = "".join(secrets.choice(_LETTERS) for _ in range(_LENGTH))
        with self._lock:
            self._code, self._guesses_left, self.token = code, GUESSES, token
            self._expires = time.time() + LIFE_SECONDS
        return f"{code[: _LENGTH // 2]}-{code[_LENGTH // 2 :]}"

    def redeem(self, typed: str) -> bool:
        """Says whether this is the code, in any letter case, and uses it up if so."""
        letters = "".join(filter(str.isalnum, typed)).upper()
        with self._lock:
            if not self._guesses_left or time.time() > self._expires:
                return False
            is_right = hmac.compare_digest(letters.encode(), self._code.encode())
            self._guesses_left = 0 if is_right else self._guesses_left - 1
            return is_right
