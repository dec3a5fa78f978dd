format: 1
title: Untitled problem
topic: basics
