"""Tests the C interface through ctypes, as a caller in another language would use it. Usage: c_api.py LIBRARY"""

import ctypes as c
import math
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples/c_api"
sys.path.insert(0, str(EXAMPLES))
import loadcast  # noqa: E402

PATH = sys.argv.pop(1)
library = loadcast.Library(PATH)
START = 1736121600  # 2025-01-06 00:00 UTC
INVALID_ARGUMENT, BAD_DATA, SHORT_HISTORY, MISSING_COVARIATE, BAD_TIME, IO = 1, 2, 3, 4, 5, 10


def linear_model():
    """A regression fitted to a load of exactly 50 + 3 times the temperature."""
    temperature = [t % 7 for t in range(30)]
    return library.fit(
        "regression", [50 + 3 * t for t in temperature], START, 3600, "UTC", {"temperature": temperature}
    )


class Interface(unittest.TestCase):
    def refused(self, code, text, work):
        """Checks that `work` fails with this code, and with a message that matches `text`."""
        with self.assertRaisesRegex(loadcast.Error, text) as caught:
            work()
        self.assertEqual(caught.exception.code, code)

    def test_only_the_declared_functions_are_exported(self):
        exported = subprocess.check_output(["nm", "-D", "--defined-only", "-j", PATH], text=True).split()
        lines = (EXAMPLES / "loadcast.h").read_text().splitlines()
        declared = [x.split("(")[0].split()[-1] for x in lines if x.startswith("LOADCAST_API")]
        self.assertEqual(sorted(exported), sorted(declared))

    def test_updates_go_by_time(self):
        model = library.fit("ma(2)", [1, 2, 4, math.nan], START, 900)
        self.assertEqual(model.time(), START + 3 * 900)
        self.refused(BAD_TIME, "observed already", lambda: model.update(START, 9))
        self.refused(BAD_TIME, "in seconds", lambda: model.update(1000 * model.time(), 9))
        self.assertEqual(model.predict(2), [[3, 3]])
        model.update(model.time(1), 9)
        self.assertEqual(model.predict(1), [[9]])

    def test_covariates_and_quantiles(self):
        model = linear_model()
        values, low = model.predict(2, [0.1], temperature=[20, 0], unused=[1])
        self.assertEqual([round(x, 6) for x in values + low], [110, 50, 110, 50])
        self.refused(MISSING_COVARIATE, "temperature at 2025-01-07T07:00", lambda: model.predict(2, temperature=[1]))
        self.refused(MISSING_COVARIATE, "temperature", lambda: model.update(model.time(), 1))
        need, count = library.functions.loadcast_model_need, c.c_size_t()
        need.restype = c.c_char_p
        self.assertEqual(
            [need(model.handle, c.c_size_t(i), c.c_size_t(5), c.byref(count)) for i in (0, 1)], [b"temperature", None]
        )
        self.assertEqual(count.value, 5)

    def test_a_model_survives_a_file_bytes_and_a_copy(self):
        model, size = linear_model(), c.c_size_t()
        library.call("model_to_bytes", model.handle, None, c.c_size_t(0), c.byref(size))
        buffer = c.create_string_buffer(size.value)
        self.refused(
            INVALID_ARGUMENT,
            "too small",
            lambda: library.call("model_to_bytes", model.handle, buffer, c.c_size_t(9), c.byref(size)),
        )
        library.call("model_to_bytes", model.handle, buffer, size, c.byref(size))
        self.refused(BAD_DATA, "cut short", lambda: library.create("model_from_bytes", buffer, c.c_size_t(99)))
        with tempfile.TemporaryDirectory() as folder:
            model.save(folder + "/m")
            self.assertEqual(Path(folder, "m").read_bytes(), buffer.raw)
            handles = library.create("model_from_bytes", buffer, size), library.create("model_copy", model.handle)
            for again in [library.load(folder + "/m"), *(loadcast.Model(library, handle) for handle in handles)]:
                self.assertEqual(again.predict(1, temperature=[3]), model.predict(1, temperature=[3]))
            self.refused(IO, "no such file", lambda: library.load(folder + "/absent"))

    def test_a_workspace_keeps_the_notes_and_has_its_limits(self):
        model = library.fit("ma(1)[2]", [1, math.nan, 3], START, 3600)
        workspace = library.create("workspace_create", model.handle, c.c_size_t(1), c.c_size_t(0))
        library.call("model_predict", model.handle, c.byref(loadcast.Request(1, loadcast.doubles([0]))), workspace)
        del model
        note = library.functions.loadcast_workspace_note
        note.restype = c.c_char_p
        self.assertIn(b"2025-01-06T03:00:00+00:00: no reading", note(workspace, c.c_size_t(0)))
        self.assertIsNone(note(workspace, c.c_size_t(1)))
        other, request = linear_model(), loadcast.Request(1, loadcast.doubles([0]))
        self.refused(
            INVALID_ARGUMENT,
            "another model",
            lambda: library.call("model_predict", other.handle, c.byref(request), workspace),
        )
        library.functions.loadcast_workspace_free(workspace)

    def test_bad_arguments_are_errors(self):
        self.refused(INVALID_ARGUMENT, "prophet", lambda: library.fit("prophet", [1], START, 60))
        self.refused(INVALID_ARGUMENT, "positive step", lambda: library.fit("naive", [1], START, 0))
        self.refused(SHORT_HISTORY, "at least", lambda: library.fit("naive", [], START, 60))
        self.refused(INVALID_ARGUMENT, "NULL", lambda: library.create("model_fit", b"naive", None, c.c_size_t(1)))
        model = linear_model()
        self.refused(
            INVALID_ARGUMENT,
            "NULL",
            lambda: library.call("model_predict", model.handle, c.byref(loadcast.Request(1)), None),
        )
        self.assertEqual(library.functions.loadcast_model_save(None, None, None), INVALID_ARGUMENT)


unittest.main()
