"""What the routes of packs and approvals take and give."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, Field, SecretStr, StringConstraints

from ..messages import Message, ReadingOptions, Text

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]


class CloseRequest(Message):
    book: str
    author: Name = Field(description="Who prepared it, and therefore cannot approve it.")
    previous: str | None = Field(None, description="The last quarter's pack, by its name in the workspace.")
    reading: ReadingOptions = ReadingOptions()


class NewRemark(Message):
    cell: str = Field(description="Such as `C_34_02.s0001.r0030.c0170`.")
    amount: float | None = Field(None, allow_inf_nan=False, description="An adjustment has one, and a comment none.")
    text: Text = Field(description="The adjustment's reason, or the comment.")
    author: Name


class NewRemarks(Message):
    remarks: list[NewRemark] = Field(min_length=1, max_length=1000)


class Withdrawal(Message):
    cell: str
    kind: Literal["adjustment", "comment"]
    position: int = Field(ge=0, description="Among those of the cell, from 0.")


class SealRequest(Message):
    author: Name
    revision: str = Field(description="That of the rule set as you saw it.")


class ApprovalRequest(Message):
    name: Name = Field(description="A typed name alone proves nothing.")
    seal: str = Field(description="The seal of what you reviewed.")
    comment: str = ""
    key: SecretStr | None = Field(
        None, description="The text of an SSH private key. It signs once, is not kept, and is taken on loopback only."
    )
    passphrase: SecretStr | None = None


class PackEntry(BaseModel):
    """`book` is null for a pack that was made elsewhere."""

    name: str
    book: str | None
    bank: str
    as_of: str
    author: str
    created: str
    seal: str
    previous: str | None
    has_approvals: bool
