"""A voice for Orca that prints each utterance, and each interruption, on a line of its own."""

from orca import speechserver


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SpeechServer()

    def getInfo(self):
        return ["voice", "voice"]

    def speak(self, text=None, acss=None, interrupt=True):
        print(" ".join((text or "").split()), flush=True)

    def stop(self):
        print("<stop>", flush=True)
