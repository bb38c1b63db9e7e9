<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-phaselab-study">
    <comment>phaselab study</comment>
    <comment xml:lang="fr">étude phaselab</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.phaselab.phaselab"/>
    <glob pattern="*.phaselab"/>
  </mime-type>
  <mime-type type="text/x-phaselab-model">
    <comment>phaselab model</comment>
    <comment xml:lang="fr">modèle phaselab</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.model" weight="40"/>
  </mime-type>
  <mime-type type="text/x-xppaut-ode">
    <comment>XPPAUT model</comment>
    <comment xml:lang="fr">modèle XPPAUT</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ode" weight="40"/>
  </mime-type>
</mime-info>
