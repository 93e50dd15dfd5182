package dev.plimsoll.input.policy;

import dev.plimsoll.io.file.Folder;
import dev.plimsoll.value.Document;

/** A policy's text, and the folder that its paths start from. */
public record PolicyFile(Document document, Folder folder) {}
