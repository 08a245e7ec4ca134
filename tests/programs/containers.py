#!/usr/bin/python3
"""Sound and unsound workbooks, archives, XML and encodings on the command line: containers.py LOADCAST [SANITIZERS]

Every file is made here, so its right reading is what was put into it. The program runs under a cap on its memory,
unless it was built with sanitizers, which reserve terabytes.
"""

import gzip
import io
import resource
import subprocess
import sys
import tarfile
import tempfile
import unittest
import zipfile
from pathlib import Path

PROGRAM = Path(sys.argv[1]).resolve()
IS_SANITIZED = len(sys.argv) > 2
MEMORY_CAP = 700_000_000
TABLE = "time,load\n2025-01-06T00:00:00,1\n2025-01-06T01:00:00,2\n"
LATER = "time,load\n2025-01-06T02:00:00,3\n"
BOTH = TABLE + "2025-01-06T02:00:00,3\n"


def zipped(members, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def cell(value):
    """A text, a number, or a number with the index of its style."""
    if isinstance(value, str):
        return value if value.startswith("<") else f'<c t="inlineStr"><is><t>{value}</t></is></c>'
    number, style = value if isinstance(value, tuple) else (value, 0)
    return f'<c s="{style}"><v>{number}</v></c>'


def sheet(rows):
    body = "".join("<row>" + "".join(map(cell, row)) + "</row>" for row in rows)
    return f"<worksheet><sheetData>{body}</sheetData></worksheet>"


def workbook(sheets, strings="<sst/>"):
    def relations(links):
        each = (f'<Relationship Id="{key}" Type="x/{kind}" Target="{target}"/>' for key, kind, target in links)
        return f"<Relationships>{''.join(each)}</Relationships>"

    names = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in sheets)
    formats = '<numFmt numFmtId="170" formatCode="dd/mm/yyyy\\ hh:mm"/>'
    formats += '<numFmt numFmtId="171" formatCode="0.0&quot; kWh/day&quot;"/>'
    styles = "".join(f'<xf numFmtId="{number}"/>' for number in (0, 170, 171))
    shared = [("s", "styles", "styles.xml"), ("t", "sharedStrings", "strings.xml")]
    return zipped(
        {
            "[Content_Types].xml": "<Types/>",
            "_rels/.rels": relations([("w", "officeDocument", "xl/workbook.xml")]),
            "xl/workbook.xml": f"<workbook><sheets>{names}</sheets></workbook>",
            "xl/_rels/workbook.xml.rels": relations([(name, "worksheet", f"{name}.xml") for name in sheets] + shared),
            "xl/styles.xml": f"<styleSheet><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>",
            "xl/strings.xml": strings,
        }
        | {f"xl/{name}.xml": content for name, content in sheets.items()}
    )


def hours(first, loads):
    """A sheet from an hour of 6 January 2025, which is day 45,663 of a spreadsheet."""
    return sheet([["time", "load"]] + [[(45663 + (first + i) / 24, 1), load] for i, load in enumerate(loads)])


def green_button(*streams):
    """Each stream is the content of its ReadingType, and its values. There are no links."""
    entries = []
    for kind, values in streams:
        readings = (
            f"<IntervalReading><timePeriod><duration>3600</duration><start>{1736121600 + 3600 * i}</start></timePeriod>"
            f"<value>{value}</value></IntervalReading>"
            for i, value in enumerate(values)
        )
        entries += [f"<ReadingType>{kind}</ReadingType>", f"<IntervalBlock>{''.join(readings)}</IntervalBlock>"]
    return (
        '<?xml version="1.0"?><feed>'
        + "".join(f"<entry><content>{one}</content></entry>" for one in entries)
        + "</feed>"
    )


class Files(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_on(self, files, *arguments):
        for name, content in files.items():
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        before = sorted(self.folder.rglob("*"))
        cap = None if IS_SANITIZED else lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
        command = [PROGRAM, "inspect", "--tidy", *(arguments or files)]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, preexec_fn=cap)
        self.assertEqual(sorted(self.folder.rglob("*")), before)
        return done

    def check_read(self, expected, files, *arguments):
        done = self.run_on(files, *arguments)
        self.assertEqual(done.stdout, expected, done.stderr)
        return done.stderr

    def check_refused(self, words, files, *arguments):
        done = self.run_on(files, *arguments)
        self.assertEqual(done.returncode, 1, done.stderr)
        for word in words:
            self.assertIn(word, done.stderr)

    def test_archives_and_folders_are_joined_in_time(self):
        self.check_read(BOTH, {"a.zip": zipped({"b/später.csv": LATER, "a.csv": TABLE, "empty.csv": "time,load\n"})})
        self.check_read(BOTH, {"a.gz": gzip.compress(TABLE.encode()) + gzip.compress(LATER.encode())})
        tar = io.BytesIO()
        with tarfile.open(fileobj=tar, mode="w:gz") as archive:
            for name, content in {"./a.csv": TABLE, "./b.csv": LATER}.items():
                member = tarfile.TarInfo(name)
                member.size = len(content)
                archive.addfile(member, io.BytesIO(content.encode()))
        self.check_read(BOTH, {"a.tgz": tar.getvalue()})
        folder = {"d/1.xlsx": workbook({"S": hours(0, [1, 2])}), "d/2.csv.gz": gzip.compress(LATER.encode())}
        said = self.check_read(BOTH, folder | {"d/README.txt": "Hello", "d/.hidden": "x"}, "d")
        self.assertIn("README.txt", said)
        self.check_read(TABLE, {"b.zip": zipped({"inner.xlsx": workbook({"S": hours(0, [1, 2])})})})

    def test_sheets(self):
        book = {
            "a.xlsx": workbook({"Jan": hours(0, [1, 2]), "About": sheet([["Made", "up"]]), "Feb": hours(1, [2, 3])})
        }
        self.check_refused(["--sheet", "'Jan', 'Feb'"], book)
        self.check_read(TABLE, book, "a.xlsx", "--sheet", "jan")
        self.check_read(BOTH, book, "a.xlsx", "--sheet", "*")
        self.check_refused(["'March'", "'About'"], book, "a.xlsx", "--sheet", "March")

    def test_cells(self):
        self.check_read(TABLE, {"a.xlsx": workbook({"S": hours(0, [(1, 2), (2, 2)])})})
        runs = "<sst><si><r><t>lo</t></r><r><t>ad</t></r><rPh><t>x</t></rPh></si></sst>"
        rich = hours(0, [1, 2]).replace(cell("load"), '<c t="s"><v>0</v></c>')
        self.check_read(TABLE, {"a.xlsx": workbook({"S": rich}, runs)})
        # The number must not be taken for 1234 because of the decimal comma beside it.
        self.check_refused(["row 3", "column B"], {"a.xlsx": workbook({"S": hours(0, ["0,5", 1.234])})})
        self.check_refused(["row 3", "formula"], {"a.xlsx": workbook({"S": hours(0, [1, "<c><f>B2</f></c>"])})})

    def test_a_sheet_is_read_across_its_pieces(self):
        done = self.run_on({"a.xlsx": workbook({"S": hours(0, range(20_000))})})
        self.assertEqual([line.split(",")[1] for line in done.stdout.splitlines()[1:]], [str(i) for i in range(20_000)])

    def test_damage_is_named(self):
        lost = hours(0, [1, '<c r="B3" t="s"><v>7</v></c>'])
        self.check_refused(["a.xlsx", "sheet 'S'", "xl/S.xml", "cell B3"], {"a.xlsx": workbook({"S": lost})})
        self.check_refused(["xl/S.xml", "cut short"], {"a.xlsx": workbook({"S": hours(0, [1, 2])[:-40]})})
        self.check_refused(
            ["a.zip/b.csv", "line 2", "oops"],
            {"a.zip": zipped({"a.csv": TABLE, "b.csv": LATER.replace(",3", ",oops")})},
        )
        stored = zipped({"a.csv": TABLE}, zipfile.ZIP_STORED)
        self.check_refused(["a.csv", "damaged"], {"a.zip": stored.replace(b":00,2", b":00,7")})
        packed = gzip.compress(TABLE.encode(), compresslevel=0)
        self.check_refused(["a.gz", "damaged"], {"a.gz": packed.replace(b":00,2", b":00,7")})
        self.check_refused(["a.gz", "cut short"], {"a.gz": packed[:-12]})

    def test_files_that_expand_too_far(self):
        rows = TABLE + "2025-01-06T01:00:00,2\n" * 6_000_000
        self.check_refused(["expands"], {"a.gz": gzip.compress(rows.encode())})
        self.check_refused(["expands"], {"a.zip": zipped({"a.csv": TABLE + "\n" * 100_000_000})})
        repeated = sheet([['<c t="s"><v>0</v></c>'] * 1000] * 100)
        self.check_refused(
            ["expands"], {"a.xlsx": workbook({"S": repeated}, f"<sst><si><t>{'x' * 30_000}</t></si></sst>")}
        )
        self.check_refused(["4 MB"], {"a.xlsx": workbook({"S": sheet([["x" * 6_000_000]])})})
        self.check_refused(["Deflate"], {"a.zip": zipped({"a.csv": TABLE}, zipfile.ZIP_LZMA)})

    def test_nested_archives(self):
        self.check_refused(["within an archive"], {"a.zip": zipped({"b.zip": zipped({"a.csv": TABLE})})})
        self.check_refused(["within an archive"], {"a.gz": gzip.compress(gzip.compress(TABLE.encode()))})

    def test_entities_and_deep_xml(self):
        secret = self.folder / "secret.txt"
        entity = f'<!DOCTYPE x [<!ENTITY e SYSTEM "file://{secret}">]>'
        feed = green_button(("", ["&e;", 2])).replace("<feed>", entity + "<feed>")
        self.check_refused(["document type"], {"secret.txt": "1", "a.xml": feed}, "a.xml")
        self.check_refused(["document type"], {"a.xlsx": workbook({"S": entity + hours(0, [1, "&e;"])})})
        deep = "<a>" * 200_000 + "</a>" * 200_000
        self.check_refused(["nested"], {"a.xml": '<?xml version="1.0"?>' + deep})
        self.check_refused(["nested"], {"a.xlsx": workbook({"S": hours(0, [1, deep])})})

    def test_green_button(self):
        gas = ("<commodity>7</commodity><uom>169</uom>", [8, 9])
        delivered = ("<powerOfTenMultiplier>3</powerOfTenMultiplier><uom>72</uom>", [1, 2])
        received = ("<flowDirection>19</flowDirection><uom>72</uom>", [5, 6])
        said = self.check_read(
            "time,load\n2025-01-06T00:00:00+00:00,1000\n2025-01-06T01:00:00+00:00,2000\n",
            {"a.xml": green_button(gas, delivered)},
        )
        self.assertIn("gas", said)
        self.assertIn(
            "\nreceived,2025-01-06T01:00:00+00:00,6\n", self.run_on({"a.xml": green_button(delivered, received)}).stdout
        )
        self.check_refused(["no readings of electricity"], {"a.xml": green_button(gas)})
        self.check_refused(["line 1", "'x'"], {"a.xml": green_button(("", [1, "x"]))})

    def test_encodings(self):
        # The second byte of 表 is a backslash, and ① is only in the Windows form of Shift-JIS.
        text = TABLE.replace("load", "表①")
        for content in (text.encode("cp932"), text.encode(), text.encode("utf-16")):
            self.check_read(TABLE, {"a.csv": content}, "a.csv", "--encoding", "shift-jis", "--column", "表①")
        self.check_refused(
            ["line 4", "--encoding"], {"a.csv": TABLE.encode() + b"\x81\n"}, "a.csv", "--encoding", "shift-jis"
        )
        self.assertEqual(self.run_on({"a.csv": TABLE}, "a.csv", "--encoding", "klingon").returncode, 2)

    def test_weather_in_containers_and_other_units(self):
        files = {
            "a.csv": "time,load,Temp (°C)\n2025-01-06 00:00,1,5\n2025-01-06 01:00,2,\n",
            "w.zip": zipped({"w.csv": "time,Temp (°F)\n2025-01-06 01:00,50\n"}),
        }
        expected = "time,load,temp (°c)\n2025-01-06T00:00:00,1,5\n2025-01-06T01:00:00,2,10\n"
        self.assertIn("from °F to °C", self.check_read(expected, files, "a.csv", "--weather", "w.zip"))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
