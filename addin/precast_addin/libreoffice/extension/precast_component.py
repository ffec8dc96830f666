"""The extension's UNO services: the worksheet functions, the menu, and what happens at start-up."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.document import XDocumentEventListener
from com.sun.star.frame import XDispatchProvider, XNotifyingDispatch
from com.sun.star.lang import XInitialization
from com.sun.star.task import XJob
from com.sun.star.util import XChangesListener
from precast_document import Document
from precast_engine import ENGINE
from precast_formulas import mend
from precast_opening import wake
from precast_wire import Failed

_MODULE = "Precast"
_PROTOCOL = "org.precast:"


class Functions(unohelper.Base, XJob):
    """What the Basic stubs call."""

    def __init__(self, context: Any) -> None:
        pass

    def execute(self, call: Any) -> Any:
        return ENGINE.function(call[0].Name, call[0].Value)


class StartUp(unohelper.Base, XJob, XDocumentEventListener, XChangesListener):
    def __init__(self, context: Any) -> None:
        self._context = context

    def execute(self, arguments: Any) -> None:
        # Cells find functions in the user's Standard library only, never in an extension's own.
        create = self._context.ServiceManager.createInstanceWithContext
        libraries = create("com.sun.star.script.ApplicationScriptLibraryContainer", self._context)
        libraries.loadLibrary("Standard")
        standard = libraries.getByName("Standard")
        stubs = Path(__file__).with_name("stubs.bas").read_text(encoding="ascii")
        if not standard.hasByName(_MODULE):
            standard.insertByName(_MODULE, stubs)
        elif standard.getByName(_MODULE) != stubs:
            standard.replaceByName(_MODULE, stubs)
        self._context.getByName(
            "/singletons/com.sun.star.frame.theGlobalEventBroadcaster"
        ).addDocumentEventListener(self)

    def documentEventOccured(self, event: Any) -> None:
        if event.EventName in ("OnCreate", "OnLoadFinished") and hasattr(event.Source, "Sheets"):
            event.Source.addChangesListener(self)
            wake(event.Source)

    def changesOccurred(self, event: Any) -> None:
        for change in event.Changes:
            if change.Accessor == "cell-change":
                mend(change.ReplacedElement)

    def disposing(self, event: Any) -> None:
        pass


class Menu(unohelper.Base, XInitialization, XDispatchProvider, XNotifyingDispatch):
    """Serves `org.precast:command?option`. A macro may pass `Answers`, and gets what would be told."""

    def __init__(self, context: Any) -> None:
        self._context = context

    def initialize(self, arguments: Any) -> None:
        self._frame = arguments[0]

    def queryDispatch(self, url: Any, target: str, flags: int) -> Any:
        return self if url.Protocol == _PROTOCOL else None

    def queryDispatches(self, requests: Any) -> Any:
        return tuple(self.queryDispatch(request.FeatureURL, "", 0) for request in requests)

    def addStatusListener(self, listener: Any, url: Any) -> None:
        pass

    def removeStatusListener(self, listener: Any, url: Any) -> None:
        pass

    def dispatch(self, url: Any, arguments: Any) -> None:
        self.dispatchWithNotification(url, arguments, None)

    def dispatchWithNotification(self, url: Any, arguments: Any, listener: Any) -> None:
        answers = next((list(given.Value) for given in arguments if given.Name == "Answers"), None)
        document = Document(self._context, self._frame, answers)
        command, _, option = url.Complete[len(_PROTOCOL) :].partition("?")
        outer, ENGINE.host = ENGINE.host, document
        try:
            ENGINE.call("command", command, option)
        except Failed as failure:
            document.progress(None, "")
            document.tell(str(failure))
        finally:
            ENGINE.host = outer
            document.resume_calculation()
        if document.wants_restart:
            ENGINE.stop()
            document.recalculate(everything=True)
        if listener:
            event = uno.createUnoStruct("com.sun.star.frame.DispatchResultEvent")
            event.Source, event.State, event.Result = self, 1, "\n".join(document.told)
            listener.dispatchFinished(event)


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Functions, "org.precast.Functions", ("org.precast.Functions",))
g_ImplementationHelper.addImplementation(StartUp, "org.precast.StartUp", ("com.sun.star.task.Job",))
g_ImplementationHelper.addImplementation(Menu, "org.precast.Menu", ("com.sun.star.frame.ProtocolHandler",))
