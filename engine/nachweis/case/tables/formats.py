"""Open a workbook by what its content is, whatever the file is called."""

from nachweis.basics.problems import Fault
from nachweis.case.tables.sheets import COMPOUND_FILE
from nachweis.case.tables.workbook import Workbook
from nachweis.case.tables.xlsx import XlsxWorkbook
from nachweis.case.tables.xlsx_archive import Archive


def open_workbook(data: bytes, file: str) -> Workbook:
    """Raises `Fault` for a file that is not a sound workbook."""
    if data.startswith(COMPOUND_FILE):
        from nachweis.case.tables.calamine import CalamineBook
        from nachweis.case.tables.xls_looks import xls_looks

        return CalamineBook(data, file, xls_looks)
    archive = Archive(data)
    if "content.xml" in archive.parts and b"opendocument.spreadsheet" in data[:200]:
        from nachweis.case.tables.calamine import CalamineBook
        from nachweis.case.tables.ods_looks import ods_looks

        return CalamineBook(data, file, ods_looks)
    top = dict(archive.links("").values()) if "_rels/.rels" in archive.parts else {}
    main = top.get("officeDocument", "")
    is_xml = main and not main.lower().endswith(".bin")
    if is_xml and any(element.parent == "workbook" for element in archive.elements(main)):
        return XlsxWorkbook(archive, main, file)
    raise Fault(
        "Das ist keine lesbare Mappe, sondern etwa .xlsb, .numbers, .docx oder .zip. "
        "Speichern Sie die Tabelle als .xlsx, .ods oder .csv.",
        "This is no readable workbook but, say, .xlsb, .numbers, .docx or .zip. "
        "Save the table as .xlsx, .ods or .csv.",
    )
