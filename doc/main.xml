<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd" [
  <!ENTITY Us "<Package>TwistConj</Package>">
  <!ENTITY Peer "<Package>TwistedConjugacy</Package>">
]>
<Book Name="TwistConj">
<TitlePage>
  <Title>TwistConj</Title>
  <Subtitle>Fast twisted conjugacy in polycyclic-by-finite groups</Subtitle>
  <Author>The TwistConj developers</Author>
  <Copyright>&Us; is free software under the MIT licence.</Copyright>
</TitlePage>
<TableOfContents/>
<Body>
<#Include SYSTEM "introduction.xml">
<#Include SYSTEM "functions.xml">
<#Include SYSTEM "subgroups.xml">
<#Include SYSTEM "dynamics.xml">
<#Include SYSTEM "spectra.xml">
<#Include SYSTEM "space.xml">
<#Include SYSTEM "groups.xml">
<#Include SYSTEM "presentations.xml">
<#Include SYSTEM "peer.xml">
<#Include SYSTEM "settings.xml">
<#Include SYSTEM "research.xml">
</Body>
<TheIndex/>
</Book>
