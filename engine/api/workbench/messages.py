"""What the JSON API takes and gives. The OpenAPI description is made from these."""

from __future__ import annotations

import datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from ...base.problems import Problem
from ...inputs.options import Reading
from ...rulesets.editing.history import Save

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000)]
Overrides = dict[str, bool | int | float | str | list[str | int | float]]


class Message(BaseModel):
    model_config = ConfigDict(extra="forbid")


class NewBook(Message):
    name: Text | None = Field(None, description="By default, one is made up.")
    example: str | None = Field(None, description="Fill it with the files of this example.")


class ReadingOptions(Message):
    """For files that do not speak for themselves. A YAML file in the book adds to `columns` and `values`."""

    decimal: Literal["point", "comma"] | None = None
    dates: Literal["day-first", "month-first"] | None = None
    encoding: str | None = None
    columns: dict[str, str] = {}
    values: dict[str, dict[str, str]] = {}
    skip: list[str] = []

    def as_reading(self) -> Reading:
        return Reading(**self.model_dump())


class Bank(Message):
    name: Text | None = None
    lei: Text | None = None
    country: Text | None = None
    accounting: Literal["ifrs", "national"] | None = None
    consolidation: Literal["individual", "consolidated"] | None = None


class BookSettings(Message):
    """What a book.yaml states. In a change, what is left out stays as it is, and null takes it out."""

    as_of: datetime.date | None = None
    currency: Annotated[str, StringConstraints(pattern="^[A-Za-z]{3}$")] | None = None
    rules: Text | None = Field(default=None, description="A shipped rule set, or one in the workspace.")
    methods: dict[Text, dict[Text, Text | None]] = Field(default={}, description="The options of each method.")
    bank: Bank | None = None
    applying: list[Text] | None = Field(
        default=None, description="In a change, the methods that a close runs. The others go, with their options."
    )


class StatedOption(BaseModel):
    value: str
    method: str = Field(description="Under which it stands. A chain takes the options of its parts.")


class StatedSettings(BookSettings):
    options: dict[str, StatedOption] = Field(default={}, description="Those that hold for the method asked for.")
    missing: list[str] = Field(default=[], description="Files that it names, and the book lacks.")
    problems: list[Problem] = Field(default=[], description="Why a part of it could not be taken.")


class MappingChange(Message):
    """For a file's entry in book.yaml. What is left out stays as it is, and null takes it out."""

    sheet: Text | None = Field(None, description="The sheet that it is for. By default, the whole file.")
    table: Text | None = None
    skip: Text | None = Field(None, description="Why it is not read.")
    columns: dict[Text, Text | None] = Field({}, description="Your headers, each with regcap's.")
    ignore: dict[Text, bool] = Field({}, description="Your headers, each with whether it is ignored.")
    constants: dict[Text, Text | None] = Field({}, description="Columns that the file lacks, each with its one value.")
    values: dict[Text, dict[Text, str | None]] = Field({}, description="For a column of regcap's, your words.")


class SimulationRequest(Message):
    book: str
    model: str = Field(description="The name of a model file in the book.")
    seed: int | None = Field(None, ge=0, description="In place of the model's.")
    paths: int | None = Field(None, ge=1, description="In place of the model's.")
    mixed: bool = Field(False, description="Leave out the products that cannot be simulated.")
    floors: bool = Field(True, description="Raise margin periods of risk to the regulatory floors.")
    shares: bool = Field(False, description="Also find each trade's share of the exposure.")
    reading: ReadingOptions = ReadingOptions()


class RunRequest(Message):
    book: str
    method: str = Field(description="One of the rule set's methods.")
    rules: str | None = Field(None, description="A shipped rule set, or one in the workspace. By default, the book's.")
    as_of: datetime.date | None = Field(None, description="The reporting date. By default, the book's.")
    currency: str | None = Field(None, description="The reporting currency. By default, the book's.")
    by: list[str] = Field([], description="Value each group as if it stood alone.")
    overrides: Overrides = Field({}, description="Parameters and options for this run, as with --set.")
    reading: ReadingOptions = ReadingOptions()


class ComparisonRequest(RunRequest):
    against: str = Field(description="The other rule set.")
    others: list[str] = Field([], description="Further rule sets, side by side.")
    against_overrides: Overrides = Field({}, description="For the other side alone.")


class DiffRequest(Message):
    before: str
    after: str
    others: list[str] = Field([], description="Further rule sets, side by side.")
    method: str | None = Field(None, description="By default, all.")


class ContributionsRequest(Message):
    to: str = Field(description="The input column to allocate to.")
    figure: str | None = None
    key: str | None = None


class PivotRequest(Message):
    rows: list[Text] = Field(
        min_length=1, max_length=4, description="Columns of the files, or the method's own, such as `Bucket`."
    )
    across: Text | None = Field(None, description="One more, whose values head the columns.")
    figure: str | None = Field(None, description="By default, the first.")
    basis: Literal["contribution", "stand-alone"] = "contribution"
    against: str | None = Field(None, description="A second rule set.")


class StatedChange(Message):
    start: datetime.date | str | None = Field(
        default=None, description="Its first day, as `2028-01-01` or `01.01.2028`. Values that start later stay."
    )
    reference: str = Field(default="", max_length=2000, description="Its own paragraph. By default, that of the save.")
    method: str | None = Field(default=None, description="Just this method, in place of the one that is worked on.")
    field: str | None = Field(default=None, description="What its problems call it.")


class ValueChange(StatedChange):
    parameter: str = Field(description="A name, or a cell as in `table[row, column]`.")
    value: str = Field(max_length=20_000, description="As in a rule file, such as `0.6%`.")
    may_add: bool = Field(default=False, description="Whether a key that the table lacks adds a row or bucket.")


class RowChange(StatedChange):
    parameter: str = Field(
        default="", description="A row or bucket as `table[row]`, or a column as `table[*, column]`."
    )
    action: Literal["rename", "remove"] = "rename"
    to: str = Field(
        default="", max_length=200, description="The new name, or the bucket that takes what this one holds."
    )


class Case(Message):
    label: str
    when: str | None = None
    then: str | None = None
    text: str | None = Field(default=None, description="A fixed text, in place of `then`.")


class FormulaChange(StatedChange):
    path: str = Field(description="Where it stands in a rule file, as `formulas.NAME` or `blocks.BLOCK.formulas.NAME`.")
    formula: str = ""
    cases: list[Case] = Field(default=[], description="In place of `formula`.")


class Changes(Message):
    values: list[ValueChange] = []
    rows: list[RowChange] = []
    formulas: list[FormulaChange] = []


class ImportedChanges(Changes):
    told: dict[str, str] = Field(description="Each `field` in words.")


class SaveRequest(Changes):
    base: str = Field(description="The rule set that was changed. Its own name saves a new version of it.")
    revision: str = Field(description="The base's revision when the changes were begun.")
    method: str = Field(description="The method in which the changes were made.")
    version: Annotated[str, StringConstraints(pattern=r"^[0-9A-Za-z]([0-9A-Za-z._-]{0,28}[0-9A-Za-z])?$")]
    reference: Text = Field(description="The paper and paragraph, for the changes that have none of their own.")
    reason: Text
    standing: Literal["primary", "secondary", "unverified", "choice"] = "unverified"
    author: str = Field(default="", max_length=200, description="For the history. By default, who started the server.")


class RuleSetEntry(BaseModel):
    """`name` is what other requests call it. One that cannot be loaded has `problems` and no `rule_set`."""

    name: str
    shipped: bool
    revision: str = ""
    rule_set: dict[str, Any] | None = Field(
        default=None, description="id, version, hash, title, status, dates and methods."
    )
    groups: dict[str, list[str]] = Field(default={}, description="Its methods, under what they tell a user.")
    extends: str | None = None
    history: dict[str, dict[str, str]] = {}
    saves: list[Save] = Field(default=[], description="Who saved what, when and why.")
    problems: list[Problem] = []


class TaskState(BaseModel):
    id: str
    kind: str
    state: Literal["running", "done", "failed", "cancelled"]
    stage: str
    progress: float | None = Field(description="From 0 to 1 within the stage, where it is known.")
    problems: list[Problem]
    files: list[str] = Field(description="What can be fetched from `/tasks/{id}/files/{name}`.")
    result: dict[str, Any] | None = Field(description="The JSON that the command line prints for the same work.")


class Refusal(BaseModel):
    problems: list[Problem]
