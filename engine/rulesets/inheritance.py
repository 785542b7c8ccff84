"""Find the files that make up a method, through a rule set's parents and the methods that it builds on."""

from __future__ import annotations

from functools import cached_property

from ..base.documents import Map
from ..base.joint_saves import finish_save
from ..base.problems import Place, Problem, RegcapError, suggest
from . import releases
from .folders import MANIFEST, SHARED, Folder, Reader, shipped
from .law import Law
from .layers import Layer

OWN_RULES, EXAMPLES = "rules", "examples"
# What `uses` takes of another method, and what `builds_on` leaves.
_USED = {"standing", "parameters", "blocks", "scales", "cites"}
_NOT_BUILT_ON = {"title", "description", "results"}


class Source:
    """One folder in a line of inheritance."""

    def __init__(self, folder: Folder, reader: Reader, heirs: tuple[Folder, ...] = ()) -> None:
        self.folder, self.reader, self.heirs = folder, reader, heirs
        if not folder.release:
            finish_save(folder.path)
        self.manifest = manifest = reader.read(folder / MANIFEST, "manifest")
        if "methods" not in manifest or ("extends" in manifest.places) != ("extends" in manifest):
            raise RegcapError(reader.problems)
        self.id, self.methods = manifest.text("id", folder.path.name), manifest.texts("methods")
        self.parent = self._relative(manifest, "extends") if "extends" in manifest else None
        self._rule_files = self._relative(manifest, "shipped_rules") if "shipped_rules" in manifest else None
        bases = manifest.child("method_bases")
        self.bases = {method: self._relative(bases, method) for method in bases}
        reserved = {folder.path / name for name in (MANIFEST, OWN_RULES, EXAMPLES)}
        every = reader.files(folder)
        self._files = frozenset(file.shown for file in every)
        self._change_files = [file for file in every if reserved.isdisjoint((file.path, *file.path.parents))]
        claims = [(file.text("method"), file.at("method")) for file in self.changes if "method" in file]
        own_rules = (name for name in (folder / OWN_RULES).names() if name != SHARED)
        for file in folder.misnamed_files(self.methods):
            reader.problems.append(
                Problem("file", "this file is not read.", "Let its name end in .yaml.", Place(file.shown))
            )
        claims += [(name, Place((folder / OWN_RULES / name).shown)) for name in own_rules]
        for method, place in (
            *claims,
            *((name, held.at(name)) for held in (bases, manifest.child("methods_from")) for name in held),
        ):
            if method not in self.methods:
                remedy = suggest(method, self.methods, f"Add it to 'methods' in {MANIFEST}, or remove this.")
                reader.problems.append(Problem("unknown-name", f"{self.id} has no method '{method}'.", remedy, place))

    def __getstate__(self) -> dict[str, object]:
        """Like its reader, it leaves its documents out of the cache."""
        return {name: value for name, value in vars(self).items() if name != "changes"}

    @cached_property
    def changes(self) -> list[Map]:
        return [self.reader.read(file, "parameters") for file in self._change_files]

    def _relative(self, holder: Map, key: str) -> Source:
        try:
            folder = self._find(holder, key)
        except RegcapError as error:
            raise RegcapError([*self.reader.problems, *error.problems]) from None
        if folder in (*self.heirs, self.folder):
            problem = Problem("cycle", f"{self.id} inherits from itself.", "Name another parent.", holder.at(key))
            raise RegcapError([*self.reader.problems, problem])
        return Source(folder, self.reader, (*self.heirs, self.folder))

    def _find(self, holder: Map, key: str) -> Folder:
        """A shipped rule set builds on the others of its release, and a user's on the version that it pins."""
        name = holder.text(key)
        if release := self.folder.release_root:
            return release / "params" / name
        if name in releases.shipped_names():
            if self.manifest.get("format") != 1:
                message = f"'{name}' has no version, so its figures could move with each release of regcap."
                raise RegcapError(Problem("no-pin", message, f"Write {releases.newest(name)}.", holder.at(key)))
            return releases.versions(name)[releases.FIRST_VERSION]
        return releases.find(name, self.folder, holder.at(key))

    def shipped_base(self, method: str = "") -> Source | None:
        """The nearest shipped rule set that the method comes from, which may be this one."""
        if self.folder.release:
            return self
        base = self.bases.get(method, self.parent or self._rule_files)
        return base and base.shipped_base(method)

    def pinning_folder(self, method: str) -> Folder | None:
        if self.folder.release:
            return None
        base = self.bases.get(method, self.parent or self._rule_files)
        return (base and base.pinning_folder(method)) or self.folder

    def _shipped_rules(self, method: str, place: Place) -> Folder:
        """The shipped rule files, as the release of the pinned version had them."""
        if (base := self.shipped_base(method)) and (release := base.folder.release_root):
            return release / "rules"
        if self.manifest.get("format") == 1:
            return releases.snapshots()[0] / "rules"
        message = f"{self.id} uses rule files that come with regcap, but extends no shipped rule set."
        remedy = f"Add 'shipped_rules: {releases.newest(releases.shipped_names()[0])}' to {MANIFEST}."
        raise RegcapError(Problem("no-pin", message, remedy, place))

    def law(self, method: str = "") -> Law:
        base = self.bases.get(method, self.parent)
        return (base.law(method) if base else Law()).continued(self.manifest, self._files, base is not None)

    def holds(self, layer: Layer) -> bool:
        """Told by its files, since an heir may have its parent's id."""
        return any(document.place.file in self._files for document in layer.documents)

    def layers(self, method: str) -> list[Layer]:
        base = self.bases.get(method, self.parent)
        own = self.reader.files(self.folder / OWN_RULES / method)
        changes = [file for file in self.changes if file.text("method") == method]
        if base and method in base.methods and not own:
            return [*base.layers(method), *self._with_includes(method, changes)]
        if method != SHARED and (own or (shipped("rules") / method).exists()):
            files = own or self.reader.files(self._shipped_rules(method, self.manifest.at("methods")) / method)
            rules = [self.reader.read(file, "rules") for file in files]
            # Without parameters, shipped rules are a method only if they get theirs from others.
            if rules and (own or changes or any("builds_on" in file for file in rules)):
                return [*self._with_includes(method, rules), *self._with_includes(method, changes)]
        offered = base.methods if base else []
        remedy = suggest(method, offered, f"Extend a rule set that has it, or define it in {OWN_RULES}/{method}/.")
        message = f"{self.id} lists the method '{method}', but neither inherits nor defines it."
        raise RegcapError(Problem("unknown-name", message, remedy, self.manifest.at("methods")))

    def borrowed(self, layers: list[Layer], users: tuple[str, ...]) -> list[Layer]:
        """What these layers take from other methods, as this rule set has them."""
        borrowed = []
        for document in (document for layer in layers for document in layer.documents):
            for key, other in ((link, name) for link in ("uses", "builds_on") for name in document.texts(link)):
                if other in users:
                    message = f"these methods rest on each other: {' -> '.join([*users, other])}."
                    raise RegcapError(Problem("cycle", message, "Remove one link.", document.at(key)))
                if other not in self.methods:
                    message = f"{users[-1]} rests on '{other}', which {self.id} does not offer."
                    remedy = f"Add it to 'methods' in {MANIFEST}."
                    raise RegcapError(Problem("unknown-name", message, remedy, document.at(key)))
                theirs = self.layers(other)
                for layer in (*self.borrowed(theirs, (*users, other)), *theirs):
                    left = (file.keys() - _USED if key == "uses" else _NOT_BUILT_ON for file in layer.documents)
                    kept = [file.clone(tuple(keys)) for file, keys in zip(layer.documents, left, strict=True)]
                    borrowed.append(Layer(layer.rule_set, kept))
        return borrowed

    def _with_includes(self, method: str, documents: list[Map]) -> list[Layer]:
        including = [document for document in documents if "include" in document]
        own = self.reader.files(self.folder / OWN_RULES / SHARED) if including else []
        available = {file.path.stem: file for file in own}
        if wanting := [document for document in including if set(document.texts("include")) - available.keys()]:
            shared = self._shipped_rules(method, wanting[0].at("include")) / SHARED
            available = {file.path.stem: file for file in self.reader.files(shared)} | available
        included = {}
        for document in including:
            for name in document.texts("include"):
                if name in available:
                    included[name] = file = self.reader.read(available[name], "rules")
                    if "include" in file:
                        message, remedy = "a shared file cannot include another.", "Include both from the method."
                        self.reader.problems.append(Problem("include", message, remedy, file.at("include")))
                else:
                    self.reader.incomplete = True
                    message, remedy = f"there is no shared rule file '{name}'.", suggest(name, available)
                    self.reader.problems.append(Problem("include", message, remedy, document.at("include")))
        return [*(Layer(self.id, [file]) for file in included.values()), Layer(self.id, documents)]
